<?xml version="1.0" encoding="UTF-8"?>
<!-- <web-app version="2.3"> -->
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee
                             https://jakarta.ee/xml/ns/jakartaee/web-app_5_0.xsd"
         version="5.0">
  <servlet>
    <servlet-name>jakarta.ws.rs.core.Application</servlet-name>
    <init-param>
      <param-name>jakarta.ws.rs.Application</param-name>
      <param-value>shop.Api</param-value>
    </init-param>
  </servlet>
  <resource-ref>
    <res-type>javax.sql.DataSource</res-type>
  </resource-ref>
</web-app>
