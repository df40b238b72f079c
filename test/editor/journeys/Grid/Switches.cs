static class Switches
{
    // Switches go here.
}
