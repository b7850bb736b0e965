<project>
  <copy file="src\main\java\org\hotel\Room.java"/>
  <copy file="C:\backup\net\inn\Room.java"/>
  <jar includes="net/**"/>
  <javac excludes="**/inn/Room.java"/>
  <mail to="desk@net.inn" subject="packages"/>
</project>
