<?xml version="1.0" encoding="UTF-8"?>
<!-- <web-app version="2.3"> -->
<web-app xmlns="http://xmlns.jcp.org/xml/ns/javaee"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://xmlns.jcp.org/xml/ns/javaee
                             http://xmlns.jcp.org/xml/ns/javaee/web-app_3_1.xsd"
         version="3.1">
  <servlet>
    <servlet-name>javax.ws.rs.core.Application</servlet-name>
    <init-param>
      <param-name>javax.ws.rs.Application</param-name>
      <param-value>shop.Api</param-value>
    </init-param>
  </servlet>
  <resource-ref>
    <res-type>javax.sql.DataSource</res-type>
  </resource-ref>
</web-app>
