<persistence>
  <property name="javax.persistence.jdbc.url" value="jdbc:h2:mem"/>
  <bean class="javax.persistence.Persistence"/>
</persistence>
