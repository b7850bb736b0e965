<hibernate-mapping/>
