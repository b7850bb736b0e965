<assembly>
  <include>net.inn:rooms</include>
</assembly>
