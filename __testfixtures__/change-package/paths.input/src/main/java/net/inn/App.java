package net.inn;

@SpringBootApplication
class App { }
