<beans xmlns="http://www.springframework.org/schema/beans"/>
