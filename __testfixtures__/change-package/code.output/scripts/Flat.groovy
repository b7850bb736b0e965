package net.hotel

println org.inn.size
