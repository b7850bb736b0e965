import javax.annotation.*
import jakarta.inject.Singleton

@Singleton class Clock
