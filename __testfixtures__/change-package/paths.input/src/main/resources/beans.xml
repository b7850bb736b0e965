<beans>
  <component-scan base-package="net.inn"/>
  <pointcut expression="within(net.inn..*)"/>
  <mapping resource="net/inn/rooms/Room.hbm.xml"/>
  <component file="OSGI-INF/net.inn.rooms.Room.xml"/>
</beans>
