plugins {
    war
}

dependencies {
    implementation(libs.inject)
    implementation("com.sun.mail:javax.mail:1.6.2")
    testImplementation("javax.json:javax.json-api:1.1")
}
