# 一 with a measure word: a bounded new object needs it and an unbounded one refuses it (Mochizuki et al. 2015).
rules:
  - id: classifier-missing-after-shi
    category: measure-word
    message:
      en: a described noun that is new information after 是 takes 一 and a measure word
      zh-Hant: 「是」後面帶修飾語的名詞是新訊息，前面要加「一」和量詞
      zh-Hans: “是”后面带修饰语的名词是新讯息，前面要加“一”和量词
    match:
      - 這|那 真|並不|也? 是 ( => 一件) 不簡單|不容易|很難得|很了不起|很不簡單 的 事|事情 <end>
      - 這|那 是 ( => 一種) 有益|很好|不好 的 愛好|習慣 <end>
    wrong:
      - 這是不簡單的事。 => 這是一件不簡單的事。
    right:
      - 這是我的事。

  - id: classifier-missing-before-new-object
    category: measure-word
    message:
      en: a single new thing that appears or results takes 一 and a measure word
      zh-Hant: 新出現或新產生的一個事物，前面要加「一」和量詞
      zh-Hans: 新出现或新产生的一个事物，前面要加“一”和量词
    match:
      - 附近|那裡|這裡 開了 ( => 一家) 餐廳|餐館|中餐館|咖啡店|書店|飯館 <end>
      - 發生了 ( => 一件) 很|非常? 奇怪|可怕|有趣|好笑 的 事|事情
      - 突然|忽然 跑出來|跑來|飛進來|走進來|出現了 ( => 一隻) 狗|貓|鳥|蒼蠅|老鼠|蟑螂 <end>
      - 打破了 ( => 一個) 杯子|盤子|花瓶 <end>
    wrong:
      - 我家附近開了餐廳。 => 我家附近開了一家餐廳。
      - 昨天發生了奇怪的事。 => 昨天發生了一件奇怪的事。
    right:
      - 我家附近有公園。

  - id: classifier-under-negation
    category: measure-word
    message:
      en: what is denied is not counted, so it takes no 一 and measure word
      zh-Hant: 被否定的事物不必計數，不加「一」和量詞
      zh-Hans: 被否定的事物不必计数，不加“一”和量词
    match:
      - not:有 沒有|沒 (一 個|輛|台|本|張|件 => ) 手機|車|汽車|機車|電腦|女朋友|男朋友|工作|辦法|時間|錢包|機會|問題|雨傘 <end>
      - 沒|沒有 帶|買|發生|去|看|吃|喝 (一 <measure> => ) 大? <noun>-人 <end>
      - 不 喜歡|想|要 吃|看|買|喝|養 (一 <measure> => ) <noun>-人 <end>
    wrong:
      - 我沒有一個手機。 => 我沒有手機。
      - 他沒帶一本課本。 => 他沒帶課本。
    right:
      - 沒有一個人知道。

  - id: classifier-in-unbounded-activity
    category: measure-word
    message:
      en: an activity in general, a plan or an occasion is not counted
      zh-Hant: 泛指的活動、計畫或時機不必計數，不加「一」和量詞
      zh-Hans: 泛指的活动、计划或时机不必计数，不加“一”和量词
    match:
      - 開|參加|辦|看|吃|坐|搭|上 (一 <measure> => ) 慶祝會|舞會|電影|飯|公車|火車|課|晚會|派對 的時候
      - 喜歡|常常|經常 看|吃|喝|聽|坐|騎|打 (一 <measure> => ) 電影|書|咖啡|茶|音樂|公車|腳踏車|電話|小說 <end>
      - 坐|搭 (一 個|輛|台 => ) 公車|火車|捷運|飛機|計程車 去|到|回|來
      - 看看|談談|洗洗|聽聽|買買|逛逛 (一 <measure> => ) <noun> <end>
      - 正在 吃|看|喝|寫 著 (一 <measure> => ) 飯|電視|功課
    wrong:
      - 我喜歡看一部電影。 => 我喜歡看電影。
      - 我們坐一輛公車去淡水。 => 我們坐公車去淡水。
    right:
      - 我昨天看了一部電影。
