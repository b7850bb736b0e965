ENV OPTS="-Djavax.persistence.jdbc.url=x -Djavax.net.debug=all --add-modules java.sql,java.xml.bind"
