import static org.junit.Assert.*

assertNotNull 'a cart', new Object()
