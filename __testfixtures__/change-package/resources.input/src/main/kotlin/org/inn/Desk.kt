package org.inn

val room: org.inn.Room? = null
