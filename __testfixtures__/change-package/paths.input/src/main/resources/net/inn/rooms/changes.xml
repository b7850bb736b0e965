<databaseChangeLog>
  <customChange class="net.inn.rooms.Room"/>
</databaseChangeLog>
