spring:
  jpa:
    properties:
      javax.persistence.lock.timeout: 10
      javax:
        persistence:
          validation.mode: none
