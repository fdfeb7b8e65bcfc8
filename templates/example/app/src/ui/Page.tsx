import type { ComponentRef, ReactNode, Ref } from 'react'
import { ScrollView } from 'react-native'

/** The part of the card that scrolls. */
export function Page({ ref, children }: { ref?: Ref<ComponentRef<typeof ScrollView>>; children: ReactNode }) {
  return (
    <ScrollView ref={ref} alwaysBounceVertical={false} indicatorStyle="white" persistentScrollbar>
      {children}
    </ScrollView>
  )
}
