spring:
  jpa:
    properties:
      jakarta.persistence.lock.timeout: 10
      javax:
        persistence:
          validation.mode: none
