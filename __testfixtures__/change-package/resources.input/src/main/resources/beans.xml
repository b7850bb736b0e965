<beans xmlns:inn="http://org.inn/schema">
  <context:component-scan base-package="org.inn"/>
  <aop:pointcut expression="execution(* org.inn..*.*(..))"/>
  <import resource="classpath:org/inn/text/labels_de.properties"/>
  <bean class="org.inn.Room$Suite">
    <property name="basename" value="org.inn.text.labels"/>
    <property name="packagesToScan">
      <list>
        <value>org.inn</value>
      </list>
    </property>
    <property name="queue" value="org.inn"/>
    <property name="url" value="/org/inn/index.jsp"/>
    <property name="timeout" value="${org.inn.timeout}"/>
    <property name="other" value="com.org.inn.Room"/>
  </bean>
</beans>
