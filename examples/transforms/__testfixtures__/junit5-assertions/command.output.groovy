import static org.junit.jupiter.api.Assertions.*

assertNotNull new Object(), 'a cart'
