import javax.annotation.*
import javax.inject.Singleton

@Singleton class Clock
