class Desk { Order order = new Order(1); }
