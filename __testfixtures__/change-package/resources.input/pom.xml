<project>
  <groupId>org.inn</groupId>
  <properties>
    <start-class>org.inn.Room</start-class>
    <argLine>--add-opens org.inn/org.inn=ALL-UNNAMED</argLine>
    <excluded>**/org/inn/Room*.class</excluded>
    <texts>src/main/resources/org/inn/text</texts>
  </properties>
</project>
