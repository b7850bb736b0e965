class Seen { java.util.Map<Object, String> all = new java.util.IdentityHashMap<>(); }
