plugins { id("org.inn") }
application { mainClass.set("net.hotel.Room") }
