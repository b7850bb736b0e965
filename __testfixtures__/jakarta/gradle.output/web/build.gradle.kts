plugins {
    war
}

dependencies {
    implementation(libs.inject)
    implementation("com.sun.mail:jakarta.mail:2.0.1")
    implementation("jakarta.json:jakarta.json-api:2.0.2")
    compileOnly("jakarta.servlet:jakarta.servlet-api:5.0.0")
    testImplementation("jakarta.json:jakarta.json-api:2.0.2")
    testImplementation("jakarta.servlet:jakarta.servlet-api:5.0.0")
}
