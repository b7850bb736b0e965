class ByEncoding { void greet() { System.out.println("привет"); } }
