<intercept-url pattern="/javax.faces.resource/**"/>
