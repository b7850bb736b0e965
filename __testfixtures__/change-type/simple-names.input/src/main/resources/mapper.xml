<select resultType="Room"/>
