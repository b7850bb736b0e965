<databaseChangeLog>
  <customChange class="org.hotel.Room"/>
</databaseChangeLog>
