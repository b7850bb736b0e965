logging:
  level:
    net.hotel: DEBUG
scan:
  packages:
    - net.hotel
topic: org.inn
