<project>
  <groupId>javax.persistence</groupId>
  <artifactId>javax.persistence-api</artifactId>
</project>
