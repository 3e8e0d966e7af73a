//! One pixel as a list of bit fields. Client pixels and stored texels share this description.

/// What a field means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Channel {
    Red,
    Green,
    Blue,
    Alpha,
    /// Client luminance: read into red, green and blue; written from red.
    /// Stored luminance and intensity are `Red`, which is how they read back.
    Luminance,
    /// Written as 1 and never read: an alpha that the base format lacks.
    One,
    Depth,
    Stencil,
    ColorIndex,
}

/// How a field's bits make a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Number {
    Unorm,
    Snorm,
    Uint,
    Sint,
    /// Of 32 or 16 bits, or unsigned of 11 or 10.
    Float,
    /// A 9-bit mantissa, under the exponent in the pixel's top five bits.
    SharedExponent,
}

impl Number {
    pub const fn is_integer(self) -> bool {
        matches!(self, Self::Uint | Self::Sint)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    pub channel: Channel,
    pub number: Number,
    /// The position of the lowest bit, with the pixel read as one little-endian integer.
    pub shift: u8,
    pub bits: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C, align(4))]
pub struct Layout {
    fields: [Field; 4],
    count: u8,
    bytes: u8,
    element_bytes: u8,
    swapped: bool,
}

impl Layout {
    pub const RGBA_F32: Self = Self::array(Self::RGBA, Number::Float, 32);
    pub const DEPTH_F32: Self = Self::array(&[Channel::Depth], Number::Float, 32);
    pub const DEPTH24_STENCIL8: Self =
        Self::empty(4, 4).with(Channel::Depth, Number::Unorm, 8, 24).with_stencil(0);
    pub const DEPTH32F_STENCIL8: Self =
        Self::empty(8, 4).with(Channel::Depth, Number::Float, 0, 32).with_stencil(32);
    /// Shares its depth bits with `DEPTH24_STENCIL8`.
    pub const DEPTH24: Self = Self::empty(4, 4).with(Channel::Depth, Number::Unorm, 8, 24);
    pub const RGB9_E5: Self = Self::packed_upward(Self::RGB, Number::SharedExponent, &[9, 9, 9, 5]);
    pub const R11F_G11F_B10F: Self = Self::packed_upward(Self::RGB, Number::Float, &[11, 11, 10]);

    pub const RGB: &[Channel] = &[Channel::Red, Channel::Green, Channel::Blue];
    pub const RGBA: &[Channel] = &[Channel::Red, Channel::Green, Channel::Blue, Channel::Alpha];

    /// One element of `bits` bits for each channel.
    pub const fn array(channels: &[Channel], number: Number, bits: u8) -> Self {
        let mut layout = Self::empty(bits / 8 * channels.len() as u8, bits / 8);
        let mut index = 0;
        while index < channels.len() {
            layout = layout.with(channels[index], number, index as u8 * bits, bits);
            index += 1;
        }
        layout
    }

    /// Bytes that are moved without being looked at: a compressed block, or a texel to copy.
    #[inline]
    pub fn opaque(bytes: usize) -> Self {
        static BY_SIZE: [Layout; 17] = {
            let (mut layouts, mut bytes) = ([Layout::empty(0, 0); 17], 1);
            while bytes < layouts.len() {
                let element = if bytes % 4 == 0 { 4 } else { 2 - bytes % 2 };
                if let Some((channels, _)) = Layout::RGBA.split_at_checked(bytes / element) {
                    layouts[bytes] = Layout::array(channels, Number::Uint, 8 * element as u8);
                }
                bytes += 1;
            }
            layouts
        };
        BY_SIZE[bytes]
    }

    /// One element for the whole pixel, the first channel in its lowest bits.
    pub const fn packed_upward(channels: &[Channel], number: Number, widths: &[u8]) -> Self {
        let (mut layout, mut shift, mut index) = (Self::empty(0, 0), 0, 0);
        while index < widths.len() {
            if index < channels.len() {
                layout = layout.with(channels[index], number, shift, widths[index]);
            }
            shift += widths[index];
            index += 1;
        }
        Self { bytes: shift / 8, element_bytes: shift / 8, ..layout }
    }

    /// One element for the whole pixel, the first channel in its highest bits.
    pub const fn packed_downward(channels: &[Channel], number: Number, widths: &[u8]) -> Self {
        let mut layout = Self::packed_upward(channels, number, widths);
        let mut index = 0;
        while index < channels.len() {
            let field = &mut layout.fields[index];
            field.shift = layout.bytes * 8 - field.shift - field.bits;
            index += 1;
        }
        layout
    }

    /// The same pixel with the bytes of each element reversed, if `swap` is set.
    pub const fn swap_bytes(self, swap: bool) -> Self {
        Self { swapped: swap && self.element_bytes > 1, ..self }
    }

    /// Just the field of one channel, under the name of another.
    pub fn renamed(self, from: Channel, to: Channel) -> Self {
        let field = self.field(from).expect("the layout has the channel");
        Self { count: 0, ..self }.with(to, field.number, field.shift, field.bits)
    }

    /// Stored luminance or intensity, whose first field also gives green and blue, or all four.
    pub fn with_red_spread(mut self, to_alpha: bool) -> Self {
        let Field { number, shift, bits, .. } = self.fields[0];
        self.fields[0].channel = Channel::Luminance;
        if to_alpha { self.with(Channel::Alpha, number, shift, bits) } else { self }
    }

    /// The same bits, with each normalised field taken as a plain integer.
    pub fn unnormalized(mut self) -> Self {
        for field in &mut self.fields[..usize::from(self.count)] {
            field.number = match field.number {
                Number::Unorm => Number::Uint,
                Number::Snorm => Number::Sint,
                other => other,
            };
        }
        self
    }

    /// Floats for the channels that this stores, in its order. Three are padded to four, so that
    /// whole pixels fill a vector.
    pub fn as_floats(&self) -> Self {
        match self.fields() {
            [one] => Self::array(&[one.channel], Number::Float, 32),
            [one, two] => Self::array(&[one.channel, two.channel], Number::Float, 32),
            _ => Self::RGBA_F32,
        }
    }

    #[inline]
    pub fn fields(&self) -> &[Field] {
        &self.fields[..usize::from(self.count)]
    }

    pub fn field(&self, channel: Channel) -> Option<&Field> {
        self.fields().iter().find(|field| field.channel == channel)
    }

    pub const fn bytes(&self) -> usize {
        self.bytes as usize
    }

    /// The size of the GL type that the pixel is made of.
    pub const fn element_bytes(&self) -> usize {
        self.element_bytes as usize
    }

    /// Whether each element's bytes must be reversed before the fields can be found.
    pub const fn is_swapped(&self) -> bool {
        self.swapped
    }

    const fn empty(bytes: u8, element_bytes: u8) -> Self {
        let unused = Field { channel: Channel::One, number: Number::Unorm, shift: 0, bits: 0 };
        Self { fields: [unused; 4], count: 0, bytes, element_bytes, swapped: false }
    }

    const fn with(mut self, channel: Channel, number: Number, shift: u8, bits: u8) -> Self {
        self.fields[self.count as usize] = Field { channel, number, shift, bits };
        self.count += 1;
        self
    }

    const fn with_stencil(self, shift: u8) -> Self {
        self.with(Channel::Stencil, Number::Uint, shift, 8)
    }
}
