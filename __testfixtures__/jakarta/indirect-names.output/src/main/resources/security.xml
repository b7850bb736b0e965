<intercept-url pattern="/jakarta.faces.resource/**"/>
