package org.inn

println org.inn.size
