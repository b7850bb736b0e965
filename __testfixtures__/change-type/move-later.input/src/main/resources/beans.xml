<bean class="net.inn.Room"/>
