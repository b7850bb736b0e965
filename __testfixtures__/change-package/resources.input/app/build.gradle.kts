plugins { id("org.inn") }
application { mainClass.set("org.inn.Room") }
