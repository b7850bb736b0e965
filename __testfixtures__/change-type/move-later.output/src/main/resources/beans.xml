<bean class="org.hotel.Suite"/>
