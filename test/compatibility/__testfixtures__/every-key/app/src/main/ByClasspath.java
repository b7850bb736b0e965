class ByClasspath { Object client = new acme.Client(); }
