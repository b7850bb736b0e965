class Address {
    private List<String> tags = ['street', 'town']

    String getStreet() { tags[0] }

    String getTown() { tags[1] }
}

def show(address) { println address.town }
