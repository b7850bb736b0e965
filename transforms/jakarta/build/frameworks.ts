/** Libraries and plugins that are known to be on javax, so that they are reported without their jars too. */

import { matchesDependency } from 'jvmshift';
import { isBefore } from '../artifacts.js';
import type { Api } from '../packages.js';

export interface Framework {
  readonly title: string;
  /** Of dependencies, parents and plugins. */
  readonly patterns: readonly string[];
  /** The first version for jakarta. Undefined if these artifacts have none. */
  readonly since: string | undefined;
  readonly advice: string;
  /** An API whose javax artifact it needs from the build, and does not bring along. */
  readonly needs?: Api;
  /** A generator writes jakarta if the build file has this setting. */
  readonly setting?: string;
  /** Its parent, BOM or plugin sets the versions of the APIs. */
  readonly managesApis?: boolean;
}

function upgraded(title: string, since: string, patterns: string, note = ''): Framework {
  return { title, since, patterns: patterns.split(/\s+/), advice: `upgrade it to ${since} or later${note}` };
}

function succeeded(title: string, patterns: string, successor: string): Framework {
  return { title, since: undefined, patterns: patterns.split(/\s+/), advice: `replace it by ${successor}` };
}

const JAVA_11 = ', which needs Java 11';
const JAVA_17 = ', which needs Java 17';

export const SPRING = upgraded('Spring', '6', 'org.springframework:*', JAVA_17);
export const SPRING_BOOT: Framework = {
  ...upgraded('Spring Boot', '3', 'org.springframework.boot:* org.springframework.boot', JAVA_17),
  managesApis: true,
};

/** The first that matches counts. */
const FRAMEWORKS: readonly Framework[] = [
  SPRING,
  SPRING_BOOT,
  upgraded('Spring Batch', '5', 'org.springframework.batch:*', JAVA_17),
  upgraded('Spring Data JPA', '3', 'org.springframework.data:spring-data-jpa', JAVA_17),
  upgraded('Spring Security', '6', 'org.springframework.security:spring-security-*', JAVA_17),
  upgraded('Spring Web Services', '4', 'org.springframework.ws:*', JAVA_17),
  upgraded(
    'Hibernate ORM',
    '6',
    'org.hibernate:hibernate-core org.hibernate:hibernate-envers org.hibernate:hibernate-jpamodelgen',
    `, in the group org.hibernate.orm${JAVA_11}, or use 5.6 with -jakarta after the artifact's name`,
  ),
  succeeded(
    'Hibernate ORM',
    'org.hibernate:hibernate-entitymanager',
    'org.hibernate.orm:hibernate-core 6, or org.hibernate:hibernate-core-jakarta 5.6',
  ),
  upgraded('Hibernate Validator', '7', 'org.hibernate:hibernate-validator* org.hibernate.validator:*'),
  upgraded('EclipseLink', '3', 'org.eclipse.persistence:eclipselink org.eclipse.persistence:org.eclipse.persistence.*'),
  upgraded('OpenJPA', '4', 'org.apache.openjpa:*', JAVA_11),
  upgraded('Jersey', '3', 'org.glassfish.jersey*:*'),
  succeeded('Jersey 1', 'com.sun.jersey*:*', 'Jersey 3, in the groups org.glassfish.jersey.*'),
  upgraded('RESTEasy', '6', 'org.jboss.resteasy:*'),
  upgraded('CXF', '4', 'org.apache.cxf:*', JAVA_11),
  upgraded(
    'Tomcat',
    '10',
    'org.apache.tomcat.embed:* org.apache.tomcat:tomcat-catalina org.apache.tomcat:tomcat-jasper* org.apache.tomcat:tomcat-*-api',
  ),
  upgraded(
    'Jetty',
    '11',
    'org.eclipse.jetty:jetty-serv* org.eclipse.jetty:jetty-webapp org.eclipse.jetty:jetty-bom org.eclipse.jetty:jetty-maven-plugin org.eclipse.jetty:apache-js*',
    JAVA_11,
  ),
  succeeded('Jetty', 'org.mortbay.jetty:*jetty* org.eclipse.jetty.ee8:*', 'Jetty 11, or Jetty 12 for ee9 or ee10'),
  upgraded('Undertow', '2.3', 'io.undertow:undertow-servlet io.undertow:undertow-websockets-jsr', JAVA_11),
  upgraded('Weld', '4', 'org.jboss.weld.se:* org.jboss.weld.servlet:* org.jboss.weld:weld-core*'),
  upgraded(
    'Guice',
    '6',
    'com.google.inject:* com.google.inject.extensions:*',
    '; guice-servlet and guice-persist need 7',
  ),
  upgraded('Dagger', '2.54', 'com.google.dagger:*'),
  { ...upgraded('Dropwizard', '4', 'io.dropwizard:*', JAVA_11), managesApis: true },
  { ...upgraded('Quarkus', '3', 'io.quarkus:quarkus-* io.quarkus.platform:* io.quarkus', JAVA_11), managesApis: true },
  upgraded('Grails', '7', 'org.grails:grails-* org.grails.grails-*', JAVA_17),
  upgraded('MyFaces', '3', 'org.apache.myfaces.core:*'),
  upgraded('Struts', '7', 'org.apache.struts:*', JAVA_17),
  upgraded('Wicket', '10', 'org.apache.wicket:*', JAVA_17),
  upgraded('Yasson', '2', 'org.eclipse:yasson'),
  upgraded(
    'ActiveMQ',
    '6',
    'org.apache.activemq:activemq-client org.apache.activemq:activemq-broker org.apache.activemq:activemq-all',
    JAVA_17,
  ),
  succeeded(
    'Jackson for JAX-RS',
    'com.fasterxml.jackson.jaxrs:*',
    'com.fasterxml.jackson.jakarta.rs:jackson-jakarta-rs-*',
  ),
  succeeded(
    'Jackson for JAXB',
    'com.fasterxml.jackson.module:jackson-module-jaxb-annotations',
    'jackson-module-jakarta-xmlbind-annotations',
  ),
  succeeded(
    'Thymeleaf for Spring',
    'org.thymeleaf:thymeleaf-spring3 org.thymeleaf:thymeleaf-spring4 org.thymeleaf:thymeleaf-spring5',
    'thymeleaf-spring6',
  ),
  succeeded('Springfox', 'io.springfox:*', 'springdoc-openapi 2'),
  succeeded(
    'Commons FileUpload',
    'commons-fileupload:commons-fileupload',
    'org.apache.commons:commons-fileupload2-jakarta-servlet5 or -servlet6',
  ),
  succeeded('Commons Email', 'org.apache.commons:commons-email', 'commons-email2-jakarta'),
  succeeded(
    "JBoss's set of Java EE APIs",
    'org.jboss.spec:jboss-javaee-* org.jboss.spec:jboss-jakartaee-8*',
    'jakarta.platform:jakarta.jakartaee-bom or -api',
  ),
  { ...upgraded('JJWT', '0.10', 'io.jsonwebtoken:jjwt'), needs: 'xml.bind' },
  {
    ...upgraded('gRPC', '1.74', 'io.grpc:grpc-stub', ', whose generated code has no javax.annotation.Generated'),
    needs: 'annotation',
  },
  upgraded('The JAXB plugin', '3', 'org.codehaus.mojo:jaxb2-maven-plugin'),
  succeeded('The JAXB plugin', 'org.jvnet.jaxb2.maven2:*', 'org.jvnet.jaxb:jaxb-maven-plugin 3 or later'),
  upgraded('The JAXB compiler', '3', 'com.sun.xml.bind:jaxb-xjc org.glassfish.jaxb:jaxb-xjc'),
  upgraded('The JAX-WS tools', '3', 'com.sun.xml.ws:jaxws-maven-plugin com.sun.xml.ws:jaxws-tools'),
  succeeded(
    'The JAX-WS plugin',
    'org.codehaus.mojo:jaxws-maven-plugin org.jvnet.jax-ws-commons:*',
    'com.sun.xml.ws:jaxws-maven-plugin 3 or later',
  ),
  succeeded('The Tomcat plugin', 'org.apache.tomcat.maven:*', 'a plugin that runs Tomcat 10, such as Cargo'),
  {
    title: 'OpenAPI Generator',
    patterns: ['org.openapitools:openapi-generator-maven-plugin', 'org.openapi.generator'],
    since: undefined,
    advice: 'set useJakartaEe, which needs 6.3 or later',
    setting: 'useJakartaEe',
  },
  upgraded('Gretty', '4', 'org.gretty'),
];

/** A Gradle plugin's id has no colon, and must not be taken for an artifact. */
export function frameworkOf(name: string): Framework | undefined {
  const isMatch = (pattern: string): boolean =>
    pattern.includes(':') === name.includes(':') && matchesDependency(name.includes(':') ? name : `:${name}`, pattern);
  return FRAMEWORKS.find(({ patterns }) => patterns.some(isMatch));
}

/** Undefined if that depends on a version which is not known. */
export function isOnJavax({ since }: Framework, version: string | undefined): boolean | undefined {
  if (since === undefined) return true;
  return version === undefined ? undefined : isBefore(version, since);
}
