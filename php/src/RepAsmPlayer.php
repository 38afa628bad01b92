<?php

declare(strict_types=1);

/** One of a result's Players. NormXpos and NormYpos also answer to RepASM 3's normXpos and normYpos. */
final class RepAsmPlayer extends stdClass
{
    private const CURRENT_NAMES = ['normXpos' => 'NormXpos', 'normYpos' => 'NormYpos'];

    /**
     * Makes the object again from what var_export wrote.
     *
     * @param array<string, mixed> $properties
     */
    public static function __set_state(array $properties): self
    {
        $player = new self();
        foreach ($properties as $name => $value) {
            $player->$name = $value;
        }
        return $player;
    }

    /**
     * PHP also calls this for a write such as $player->Stats['wins'] = 3, and does not say so. An unknown property is
     * therefore created as null, or that write would be lost.
     *
     * @return mixed
     */
    public function &__get(string $name)
    {
        $current = self::CURRENT_NAMES[$name] ?? $name;
        if (!property_exists($this, $current)) {
            $this->$current = null;
        }
        return $this->$current;
    }

    public function __isset(string $name): bool
    {
        return isset(self::CURRENT_NAMES[$name], $this->{self::CURRENT_NAMES[$name]});
    }
}
