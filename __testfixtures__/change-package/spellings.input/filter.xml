<filter>
  <class name="~net\.inn\..*"/>
  <suppress files="net[\\/]inn[\\/]Room"/>
  <class name="~net\.inner\..*"/>
</filter>
