<project>
  <groupId>org.inn</groupId>
  <properties>
    <start-class>net.hotel.Room</start-class>
    <argLine>--add-opens org.inn/net.hotel=ALL-UNNAMED</argLine>
    <excluded>**/net/hotel/Room*.class</excluded>
    <texts>src/main/resources/net/hotel/text</texts>
  </properties>
</project>
