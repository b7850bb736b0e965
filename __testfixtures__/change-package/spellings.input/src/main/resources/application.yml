logging:
  level:
    net:
      inn: DEBUG
