<project>
  <groupId>org.example</groupId>
  <artifactId>export</artifactId>
  <version>1</version>
  <properties>
    <maven.compiler.release>8</maven.compiler.release>
  </properties>
</project>
