import shop.Base as B

class Sub extends B { }
