logging:
  level:
    org.inn: DEBUG
scan:
  packages:
    - org.inn
topic: org.inn
