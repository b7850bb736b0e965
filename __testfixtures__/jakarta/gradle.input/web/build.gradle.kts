plugins {
    war
}

dependencies {
    implementation(libs.inject)
    implementation("com.sun.mail:javax.mail:1.6.2")
}
