<beans xmlns:inn="http://org.inn/schema">
  <context:component-scan base-package="net.hotel"/>
  <aop:pointcut expression="execution(* net.hotel..*.*(..))"/>
  <import resource="classpath:net/hotel/text/labels_de.properties"/>
  <bean class="net.hotel.Room$Suite">
    <property name="basename" value="net.hotel.text.labels"/>
    <property name="packagesToScan">
      <list>
        <value>net.hotel</value>
      </list>
    </property>
    <property name="queue" value="org.inn"/>
    <property name="url" value="/org/inn/index.jsp"/>
    <property name="timeout" value="${org.inn.timeout}"/>
    <property name="other" value="com.org.inn.Room"/>
  </bean>
</beans>
