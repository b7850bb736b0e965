package net.inn

val room = Room()
